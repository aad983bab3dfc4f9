"""The `stride` command."""

import os
import sys

from stridesim._jvm import LAUNCHER


def main() -> None:
    os.execvp("bash", ["bash", str(LAUNCHER), *sys.argv[1:]])


if __name__ == "__main__":
    main()
