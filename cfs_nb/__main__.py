"""`python -m cfs_nb`, for machines where scripts are not on the PATH."""

from cfs_nb._cli import app

app(prog_name="cfs-nb")
