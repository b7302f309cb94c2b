import json
import subprocess
import threading
from contextlib import suppress

from django.conf import settings


class Validator:
    """Keeps one `workflow-elements validate --lines` running, for all threads."""

    def __init__(self, path, timeout=10):
        self.command = [*settings.WORKFLOW_ELEMENTS, "validate", str(path), "--lines"]
        self.timeout = timeout
        self.lock = threading.Lock()
        self.process = None

    def validate(self, post):
        """Gives {"ok", "value", "errors"} for a QueryDict."""
        line = post.urlencode().encode() + b"\n"
        # Replies come in the order asked, so one thread asks at a time.
        with self.lock:
            try:
                return self.ask(line)
            except (OSError, ValueError):
                return self.ask(line)  # It had died. This starts another.

    def ask(self, line):
        if not self.process:
            pipe = subprocess.PIPE
            self.process = subprocess.Popen(self.command, stdin=pipe, stdout=pipe)
        watchdog = threading.Timer(self.timeout, self.process.kill)
        watchdog.start()
        try:
            self.process.stdin.write(line)
            self.process.stdin.flush()
            return json.loads(self.process.stdout.readline())
        except BaseException:
            self.stop()  # Or its late reply would go to the next request.
            raise
        finally:
            watchdog.cancel()

    def stop(self):
        process, self.process = self.process, None
        with suppress(OSError), process:
            process.kill()
