"""What the package raises and warns with. The messages are those of the command line."""


class StrideError(Exception):
    """Work has failed."""


class BadInputError(StrideError, ValueError):
    """A scenario, a file or an option is wrong. The message names the place and the mend."""


class StrideWarning(UserWarning):
    """A reason to doubt the figures, or to run another way."""
