from cfs_nb._calc.audit import audited_lines
from cfs_nb._calc.items import Check, Given, Limit, Step


def audit_sheet(sheet):
    """Audit every number of a Calculation or a Working, and return how many items had one."""
    items = getattr(sheet, "_working", sheet).items
    return sum(bool(audited_lines(item)) for item in items if isinstance(item, Step | Limit | Check | Given))
