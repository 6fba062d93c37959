"""The purlin design: purlins and side rails under sheeting."""
