"""What the module raises and warns of."""

import sys
import warnings
from typing import Iterable


class Error(ValueError):
    """Input that cannot be read, or a question that does not fit it. `file` and `line` are "" and 0 if unknown."""

    def __init__(self, message: str, file: str = "", line: int = 0) -> None:
        super().__init__(message)
        self.file = file
        self.line = line


class ParetoscopeWarning(UserWarning):
    """Something that may change what an answer means, such as a column that is not used or a run that was stopped."""


def announced(messages: Iterable[tuple[str, bool]]) -> list[str]:
    """The texts. Each that is a warning is also issued, at the line of the user's code that led to it."""
    level = 1
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    texts = []
    for text, is_warning in messages:
        texts.append(text)
        if is_warning:
            warnings.warn(text, ParetoscopeWarning, stacklevel=level)
    return texts
