"""The words of the coach: a report on one sheet, a summary of many, and exercises."""

from tutor.coach.narrate import exercises, report, summary

__all__ = ["exercises", "report", "summary"]
