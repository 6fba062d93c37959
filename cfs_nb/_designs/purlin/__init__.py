"""The purlin design: one span under sheeting."""
