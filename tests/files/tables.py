"""Reads a table as a batch does, without working its cases."""

from cfs_nb._batch.plan import Plan
from cfs_nb._batch.table_rows import add_table
from cfs_nb._designs.registry import model_of
from cfs_nb._inputs.case import keys_of


def plan_of(path, design="purlin"):
    add_table(plan := Plan(design, {}, {}), path)
    return plan


def values(path, name, design="purlin"):
    """Gives that key of each row in its own unit, or else why the row is refused."""
    key = keys_of(model_of(design))[name]
    rows = plan_of(path, design).rows
    return [row.fault or (key.validate(row.keys[name]) if name in row.keys else None) for row in rows]


def csv_of(folder, text):
    (path := folder / "table.csv").write_text(text, encoding="utf-8")
    return path
