package org.stridesim.datacenter;

import java.io.Serializable;

/**
 * The power that a host draws, in watts, as its utilisation varies.
 *
 * @param parameter the exponent of {@code mse}, or the knee of {@code asymptotic}
 * @param dvfs whether {@code asymptotic} takes the cube of the utilisation
 */
record PowerModel(Shape shape, double idle, double max, double parameter, boolean dvfs)
    implements Serializable {
  /** The curves, by OpenDC's names. */
  enum Shape {
    CONSTANT,
    LINEAR,
    SQUARE,
    CUBIC,
    SQRT,
    MSE,
    ASYMPTOTIC
  }

  private static final double DEFAULT_IDLE = 200;
  private static final double DEFAULT_MAX = 400;

  static PowerModel read(Spec spec) {
    if (!spec.isPresent()) {
      return new PowerModel(Shape.LINEAR, DEFAULT_IDLE, DEFAULT_MAX, 0, false);
    }
    // OpenDC's files hold every parameter, whichever the shape uses.
    spec.skip("power", "idlePower", "maxPower", "calibrationFactor", "asymUtil", "dvfs");
    Shape shape = spec.get("type", "modelType").choice(Shape.class, Shape.LINEAR);
    if (shape == Shape.CONSTANT) {
      double power = spec.get("power").isPresent() ? Unit.WATT.of(spec.get("power")) : DEFAULT_MAX;
      return new PowerModel(shape, power, power, 0, false);
    }
    double idle = Unit.WATT.of(spec.get("idlePower"));
    double max = Unit.WATT.of(spec.get("maxPower"));
    if (max < idle) {
      throw spec.get("maxPower").error("is below idlePower; swap or correct them");
    }
    double parameter = 0;
    if (shape == Shape.MSE) {
      parameter = spec.get("calibrationFactor").positive(1);
    } else if (shape == Shape.ASYMPTOTIC) {
      parameter = spec.get("asymUtil").number(0);
      if (parameter < 0) {
        throw spec.get("asymUtil").error("is negative; write a utilisation, such as 0.3");
      }
    }
    return new PowerModel(shape, idle, max, parameter, spec.get("dvfs").flag(true));
  }

  /** The power at a utilisation from 0 to 1. It is the same to the last bit on every machine. */
  double watts(double u) {
    double share =
        switch (shape) {
          case CONSTANT, LINEAR -> u;
          case SQUARE -> u * u;
          case CUBIC -> u * u * u;
          case SQRT -> Math.sqrt(u);
          case MSE -> 2 * u - StrictMath.pow(u, parameter);
          case ASYMPTOTIC -> asymptotic(dvfs ? u * u * u : u);
        };
    // A small exponent takes the mse curve below idle, but no host gives power back.
    return Math.max(0, idle + (max - idle) * share);
  }

  private double asymptotic(double v) {
    return v == 0 ? 0 : (1 + v - StrictMath.exp(-v / parameter)) / 2;
  }
}
