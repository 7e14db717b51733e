"""Typed, immutable, lawful graphs."""
