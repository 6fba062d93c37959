"""The liner tray design."""
