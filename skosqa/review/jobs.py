"""Long work, done one piece at a time beside the server, so that the page can show how far it has come."""

import threading
import traceback
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from skosqa.core.errors import SkosqaError, explained
from skosqa.engine.runner import Progress
from skosqa.web.progress import shown_by

_MOST_KEPT = 20


@dataclass
class Job:
    id: int
    stage: str = "Waiting for earlier work"
    result: Any = None
    error: str = ""
    finished: threading.Event = field(default_factory=threading.Event)

    def tell(self, stage: str) -> None:
        self.stage = stage

    def status(self) -> dict[str, Any]:
        is_done = self.finished.is_set()
        return {"job": self.id, "done": is_done, "stage": self.stage, "result": self.result, "error": self.error}


class Jobs:
    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._numbers = count(1)
        self._jobs: dict[int, Job] = {}
        self.latest: Job | None = None

    def get(self, number: int) -> Job | None:
        return self._jobs.get(number)

    def start(self, work: Callable[[Progress], Any]) -> Job:
        job = self.latest = Job(next(self._numbers))
        self._jobs[job.id] = job
        self._jobs.pop(job.id - _MOST_KEPT, None)
        # A daemon, so that Ctrl-C need not wait for a check. The journal makes good a save that is cut short.
        threading.Thread(target=self._do, args=(job, work), daemon=True).start()
        return job

    def _do(self, job: Job, work: Callable[[Progress], Any]) -> None:
        with self._turn, shown_by(job.tell):
            job.tell("Starting")
            try:
                job.result = work(job.tell)
            except SkosqaError as error:
                job.error = str(error)
            except OSError as error:
                job.error = explained(error)
            except Exception as error:
                traceback.print_exc()
                job.error = f"This is a bug in skosqa, and the terminal has the details: {error!r}"
            finally:
                job.finished.set()
