"""Marks the results of arithmetic on a sheet's values, so that a clause does not take kNm for Nmm."""

from collections.abc import Callable
from functools import cache
from typing import Any


class Watched:
    """A number or an array that marks whatever numpy makes from it, if it is not in N and mm."""

    __slots__ = ()

    @property
    def is_scaled(self) -> bool:
        """Whether its value differs from the value in N and mm."""
        return True

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Any:
        if "out" in options:
            options["out"] = tuple(map(_unwatched, options["out"]))
        result = getattr(ufunc, method)(*map(_unwatched, operands), **options)
        return _marked(result) if any(map(_is_scaled, operands)) else result

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        import numpy as np

        # A plain array's method runs the function without asking the arguments again.
        result = np.empty(0).__array_function__(function, (np.ndarray,), arguments, options)
        return _marked(result) if any(map(_is_scaled, (self, *arguments, *options.values()))) else result


class WatchedNumber(Watched, float):
    """A float that also marks the results of Python's own arithmetic."""

    __slots__ = ()


class WorkedNumber(WatchedNumber):
    """Arithmetic on a result in kN, kNm or m. Its unit is lost, and is unlikely to be N and mm."""

    __slots__ = ()

    def __getattr__(self, name: str) -> Any:
        """Gives the usual methods of a numpy scalar, as in `np.sqrt(calc["M"]).round(2)`."""
        if name not in ("astype", "clip", "item", "round", "tolist"):
            raise AttributeError(f"'float' object has no attribute {name!r}")
        method = getattr(_unwatched(self), name)
        return lambda *arguments, **options: _marked(method(*arguments, **options))


@cache
def _worked_array_class() -> type:
    """The class is made on first use, so that importing this module does not load numpy."""
    import numpy as np

    class WorkedArray(Watched, np.ndarray):
        """An array of which each element has lost its unit."""

        def __getitem__(self, index: Any) -> Any:
            return _marked(super().__getitem__(index))

        def __iter__(self) -> Any:
            return map(_marked, np.asarray(self))

        def __reduce_ex__(self, protocol: Any) -> Any:
            return _marked, (np.asarray(self),)  # pickle cannot find this class by its name

    return WorkedArray


def _is_scaled(value: Any) -> bool:
    return isinstance(value, Watched) and value.is_scaled


def _unwatched(value: Any) -> Any:
    import numpy as np

    if isinstance(value, WatchedNumber):
        return np.float64(value)
    return np.asarray(value) if isinstance(value, Watched) else value


def _marked(result: Any) -> Any:
    """Marks a float, or a numpy array of floats. Truth values, counts and quantities need no mark."""
    import numpy as np

    if isinstance(result, float):
        return WorkedNumber(result)
    if type(result) is np.ndarray and result.dtype.kind == "f":
        return result.view(_worked_array_class())
    return result


def _marking(method: Callable[..., Any]) -> Callable[..., Any]:
    def marked(*operands: Any) -> Any:
        result = method(*operands)
        return (
            WorkedNumber(result) if isinstance(result, float) and any(map(_is_scaled, operands)) else result
        )

    return marked


for _name in "add radd sub rsub mul rmul truediv rtruediv pow neg pos abs round".split():  # noqa: SIM905
    setattr(WatchedNumber, f"__{_name}__", _marking(getattr(float, f"__{_name}__")))
