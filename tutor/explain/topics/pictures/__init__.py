"""Figures, in exact coordinates."""

from tutor.explain.topics.pictures import region, sets, study

__all__ = ["region", "sets", "study"]
