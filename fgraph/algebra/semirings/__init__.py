"""What edge labels mean: how parallel ones add up, and how those along a path multiply."""
