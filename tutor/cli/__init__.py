"""The command line: options in, exit status out, and no mathematics."""

import gc
import io
import os
import sys
from typing import NoReturn

import click

from tutor.cli.commands import tutor
from tutor.cli.language import complain
from tutor.cli.output import NO_CONCLUSION
from tutor.errors import InputError, Stopped
from tutor.language import Message

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED = 2, 70, 130


def main() -> NoReturn:
    # Loading sympy makes half a million lasting objects; collecting among them doubles start-up time.
    gc.set_threshold(500_000, 20, 100)
    sys.set_int_max_str_digits(0)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)


def run(arguments: list[str]) -> int:
    """Run one command, and turn whatever ends it into an exit status."""
    state: dict[str, str] = {}
    try:
        status = tutor.main(arguments, "tutor", standalone_mode=False, obj=state)
        sys.stdout.flush()
        return int(status or 0)
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except InputError as error:
        complain(error, state)
        return BAD_INPUT
    except Stopped as stop:
        complain(stop.reason, state)
        return NO_CONCLUSION
    except (click.Abort, KeyboardInterrupt):
        complain(Message("usage.interrupted"), state)
        return INTERRUPTED
    except BrokenPipeError:
        return _reader_left()
    except OSError as error:
        complain(InputError("usage.unwritable", cause=error.strerror), state)
        return BAD_INPUT
    except SystemExit as stop:
        # click turns a broken pipe into status 1, which here means wrong homework.
        if isinstance(stop.__context__, BrokenPipeError):
            return _reader_left()
        raise
    except Exception as error:
        if os.environ.get("TUTOR_DEBUG"):
            raise
        complain(InputError("usage.internal", cause=f"{type(error).__name__}: {error}"), state)
        return INTERNAL_ERROR


def _reader_left() -> int:
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    return 0
