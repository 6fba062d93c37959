"""Two things timed side by side."""

import statistics
import time


def medians(first, second, rounds, repeats=(1, 1)):
    """Seconds for each, taken in turns so that a busy machine slows both."""
    times = [], []
    for _ in range(rounds + 1):
        for action, count, found in zip((first, second), repeats, times, strict=True):
            start = time.perf_counter()
            for _ in range(count):
                action()
            found.append((time.perf_counter() - start) / count)
    return [statistics.median(found[1:]) for found in times]  # the first round warms up


def report(name, ours, theirs, least_speed_up):
    is_met = theirs / ours >= least_speed_up
    ratio = f"{theirs / ours:.3g} times as fast" if ours < theirs else f"{ours / theirs:.3g} times as long"
    print(
        f"{name}: {ours * 1e3:.3g} ms against {theirs * 1e3:.3g} ms, {ratio}: {'met' if is_met else 'MISSED'}"
    )
    return is_met
