"""Loads by action, and their combinations."""
