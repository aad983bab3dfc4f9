package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.Locale;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Setting;

/** A mean service time as arithmetic in n, the number of jobs present. */
public final class Expression implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 500;

  private final Term term;

  /** The start of a message about it, which names its place. */
  private final String blame;

  private interface Term extends Serializable {
    double at(double n);
  }

  private Expression(Term term, String blame) {
    this.term = term;
    this.blame = blame;
  }

  static Expression read(Setting setting) {
    return new Expression(
        new Parser(setting).whole(),
        String.valueOf(setting.error("'" + setting.text() + "'").getMessage()));
  }

  /** The value, in seconds. */
  public double at(int jobs) {
    double value = term.at(jobs);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new BadInputException(
          blame
              + " is "
              + value
              + " for n = "
              + jobs
              + "; make it 0 or more, or add a step from there");
    }
    return value;
  }

  private static final class Parser {
    private final Setting setting;
    private String rest;

    Parser(Setting setting) {
      this.setting = setting;
      this.rest = setting.text().replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    Term whole() {
      expect(rest.length() <= LONGEST);
      Term term = sum();
      expect(rest.isEmpty());
      return term;
    }

    private Term sum() {
      Term term = product();
      while (rest.startsWith("+") || rest.startsWith("-")) {
        // A minus sign is left for the factor after it.
        take("+");
        Term left = term;
        Term right = product();
        term = n -> left.at(n) + right.at(n);
      }
      return term;
    }

    private Term product() {
      Term term = power();
      while (rest.matches("[*/%].*")) {
        char operator = rest.charAt(0);
        rest = rest.substring(1);
        Term left = term;
        Term right = power();
        term =
            switch (operator) {
              case '*' -> n -> left.at(n) * right.at(n);
              case '/' -> n -> left.at(n) / right.at(n);
              default -> n -> left.at(n) % right.at(n);
            };
      }
      return term;
    }

    private Term power() {
      if (take("-")) {
        Term negated = power();
        return n -> -negated.at(n);
      }
      Term base = atom();
      if (!take("^")) {
        return base;
      }
      Term exponent = power();
      return n -> StrictMath.pow(base.at(n), exponent.at(n));
    }

    private Term atom() {
      if (take("(")) {
        return closed(sum());
      }
      String word =
          rest.replaceFirst("(?s)^([a-z]+|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)?.*", "$1");
      expect(!word.isEmpty() && take(word));
      if (word.equals("n")) {
        return n -> n;
      } else if (!Character.isLetter(word.charAt(0))) {
        double value = Double.parseDouble(word);
        return n -> value;
      } else if (word.equals("e") || word.equals("pi")) {
        return n -> word.equals("e") ? Math.E : Math.PI;
      }
      expect(take("("));
      Term first = sum();
      return closed(take(",") ? function(word, first, sum()) : function(word, first));
    }

    private Term function(String name, Term x) {
      return switch (name) {
        case "sqrt" -> n -> Math.sqrt(x.at(n));
        case "exp" -> n -> StrictMath.exp(x.at(n));
        case "ln" -> n -> StrictMath.log(x.at(n));
        case "log" -> n -> StrictMath.log10(x.at(n));
        case "abs" -> n -> Math.abs(x.at(n));
        case "ceil" -> n -> Math.ceil(x.at(n));
        case "floor" -> n -> Math.floor(x.at(n));
        default -> throw mistake();
      };
    }

    private Term function(String name, Term x, Term y) {
      return switch (name) {
        case "min" -> n -> Math.min(x.at(n), y.at(n));
        case "max" -> n -> Math.max(x.at(n), y.at(n));
        case "pow" -> n -> StrictMath.pow(x.at(n), y.at(n));
        case "mod" -> n -> x.at(n) % y.at(n);
        default -> throw mistake();
      };
    }

    private Term closed(Term term) {
      expect(take(")"));
      return term;
    }

    private boolean take(String text) {
      boolean found = rest.startsWith(text);
      rest = found ? rest.substring(text.length()) : rest;
      return found;
    }

    private void expect(boolean condition) {
      if (!condition) {
        throw mistake();
      }
    }

    private BadInputException mistake() {
      return setting.error(
          "cannot read '"
              + setting.text()
              + "'; use n, numbers, + - * / % ^, brackets, min, max, pow, mod, sqrt, exp, ln, log,"
              + " abs, ceil and floor");
    }
  }
}
