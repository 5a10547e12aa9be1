"""What is raised, and what is warned of. All can be pickled, so they cross processes."""


class Error(ValueError):
    """The base of this module's exceptions."""


class InputError(Error):
    """An input is cut, damaged or of an unknown kind. `code`, if any, is the name that `allow` takes."""

    def __init__(self, text: str, code: str | None = None) -> None:
        super().__init__(text)
        self.code = code


class EncodeError(Error):
    """A value cannot be encoded. `path` leads to the mistake, as in `value.components[0].argument`."""

    def __init__(self, text: str, path: str = "") -> None:
        super().__init__(text)
        self.path = path


class ProfileError(Error):
    """A profile or an ASN.1 module cannot be loaded. The text has the file, the line and the column."""


class InputWarning(UserWarning):
    """Something in a capture, a value or a profile was passed over, or departs from the standard."""

    def __init__(self, text: str, code: str = "") -> None:
        super().__init__(text)
        self.code = code
