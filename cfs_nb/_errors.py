"""The errors that users are meant to read."""

from collections.abc import Mapping


class InputError(ValueError):
    """Input was refused. `problems` maps each key at fault to the cause and the cure."""

    def __init__(self, problems: Mapping[str, str]) -> None:
        self.problems = dict(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(f"{key}: {message}" for key, message in self.problems.items())

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback, which would bury the message.
        return [f"Input refused. {line}" for line in str(self).splitlines()]


class ClauseError(ValueError):
    """A clause cannot be printed faithfully, or has no value for its arguments."""


def quoted(value: object) -> str:
    """A user's value as it appears in a message, cut to a readable length."""
    try:
        text = repr(value)
    except ValueError:  # an integer too long to print
        return "the value"
    return text if len(text) <= 60 else text[:57] + "..."
