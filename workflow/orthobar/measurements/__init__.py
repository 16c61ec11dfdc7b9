"""A user's measurements: reading them, and comparing them with a model."""
