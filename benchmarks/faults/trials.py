"""The four trials. A seed fixes what is sent and when each fault strikes, though not how the threads interleave."""

import errno
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from random import Random
from statistics import quantiles
from threading import Event

from benchmarks.faults.rig import Server, running
from benchmarks.faults.traffic import NO_ANSWER, SAVED, UNCONFIRMED, Traffic

_PATIENCE_SECONDS = 180
_ENOUGH_ANSWERS = 8
_STRUCK = ("accept", "imports", "readings")


@dataclass(frozen=True)
class Report:
    """`answers` counts how each sending ended. `problems` is empty when nothing went wrong."""

    answers: Counter[str]
    figures: dict[str, float]
    problems: list[str]


def crowd(backend: str, inspectors: int, saves: int, seed: int = 1) -> Report:
    """All write at once, to lots of their own and to two shared ones. One of those is signed from under them."""
    with running(backend, inspectors=inspectors) as rig, ThreadPoolExecutor(inspectors) as threads:
        traffic = Traffic(rig)
        shared = [traffic.create(server, rig.inspectors[0]).answer["lot_id"] for server in rig.servers]

        def inspect(number: int, token: str) -> None:
            random = Random(f"{seed}/{number}")
            own = traffic.create(random.choice(rig.servers), token).answer["lot_id"]
            for _ in range(saves):
                first, other = random.sample(rig.servers, 2)
                write = traffic.save(first, token, random.choice([own, own, *shared]))
                if random.random() < 0.2:
                    traffic.send(other, write)

        working = [threads.submit(inspect, *numbered) for numbered in enumerate(rig.inspectors)]
        while len(traffic.writes) < inspectors * saves / 2 and not all(one.done() for one in working):
            traffic.sign(rig.servers[0], rig.inspectors[0])
        traffic.sign(rig.servers[1], rig.inspectors[0], shared[0])
        while not all(one.done() for one in working):
            traffic.sign(rig.servers[1], rig.inspectors[0])
        for one in working:
            one.result()

        ask = partial(traffic.request, rig.servers[0], "GET", token=rig.manager)
        record, held = ask(f"lots/{shared[0]}")[1]["record"], ask(f"lots/{shared[0]}/readings")[1]["total"]
        whole = record["status"] == "accepted" and len(record["readings"]) == held
        cuts = quantiles(traffic.seconds, n=100)
        figures = {"median seconds": cuts[49], "99th percentile seconds": cuts[98]}
        return _report(traffic, ("409 locked",), figures, [] if whole else ["the signed record lacks readings"])


def kills(backend: str, times: int, seed: int = 1) -> Report:
    """A server is killed outright while it saves, imports and signs. The other goes on working.

    Each kill is timed to fall within one kind of write, in turn, so that the rarer ones get their share.
    """
    random, problems = Random(seed), []
    landed = Counter[str]()
    with running(backend) as rig:
        traffic = Traffic(rig)
        for turn in range(times):
            victim, other = rig.servers[turn % 2], rig.servers[1 - turn % 2]
            victim.wait()
            other.wait()
            with _busy(traffic, victim, other):
                _await_moment_in(traffic, _STRUCK[turn % len(_STRUCK)], random)
                victim.kill()
            victim.start()
            problems += traffic.mismatches()
            stored = traffic.stored()
            landed.update(
                f"unanswered {write.path.rpartition('/')[2]}, {'stored' if stored[write.key] else 'absent'}"
                for write in traffic.writes
                if write.outcome == NO_ANSWER
            )
            traffic.resend(other)
        return _report(traffic, (NO_ANSWER,), dict(sorted(landed.items())), problems)


def full_disk(backend: str, times: int) -> Report:
    """The database's disk really fills. Reading goes on, and writing does once there is room, with no restart."""
    problems = []
    with running(backend, small_disk=True) as rig:
        traffic = Traffic(rig)
        for _ in range(times):
            with _busy(traffic, *rig.servers):
                _await(traffic, SAVED)
                filler = _fill(rig.disk)
                _await(traffic, "503 disk_full")
            if (outcome := traffic.request(rig.servers[1], "GET", "lots/1", rig.manager)[0]) != SAVED:
                problems.append(f"reading a lot from the full disk gave {outcome}")
            filler.unlink()
            problems += traffic.mismatches()
            traffic.resend(rig.servers[1])
        return _report(traffic, ("503 disk_full",), {}, problems)


def restarts(times: int, seed: int = 1) -> Report:
    """PostgreSQL stops as in a crash, and recovers. The servers are left running."""
    random, problems = Random(seed), []
    with running("postgresql") as rig:
        traffic = Traffic(rig)
        assert rig.cluster
        for _ in range(times):
            with _busy(traffic, *rig.servers):
                _await_moment_in(traffic, random.choice(_STRUCK), random)
                rig.cluster.crash()
                _await(traffic, UNCONFIRMED[1])
            rig.cluster.start()
            problems += traffic.mismatches()
            traffic.resend(rig.servers[1])
        return _report(traffic, (UNCONFIRMED[1],), {}, problems)


@contextmanager
def _busy(traffic: Traffic, server: Server, other: Server) -> Iterator[None]:
    """Keeps one server saving, importing and signing, and the other saving to the same lot."""
    tokens, done = traffic.rig.inspectors, Event()
    lot_id = traffic.create(server, tokens[0]).answer["lot_id"]
    steps: list[Callable[[], object]] = [
        partial(traffic.save, server, tokens[0], lot_id),
        partial(traffic.upload, server, tokens[1]),
        partial(traffic.sign, server, tokens[2]),
        partial(traffic.save, other, tokens[3], lot_id),
    ]

    def repeat(step: Callable[[], object]) -> None:
        while server.url and not done.is_set():
            step()

    with ThreadPoolExecutor(len(steps)) as threads:
        working = [threads.submit(repeat, step) for step in steps]
        try:
            yield
        finally:
            done.set()
    for one in working:
        one.result()


def _await_moment_in(traffic: Traffic, action: str, random: Random) -> None:
    """Until such a write is under way, and then for a part of the time that writes have lately taken."""
    first = len(traffic.writes)
    _until(traffic, lambda: any(write.path.endswith(action) for write in traffic.writes[first:]))
    time.sleep(random.uniform(0, max(traffic.seconds[-4:])))


def _await(traffic: Traffic, outcome: str) -> None:
    first = len(traffic.outcomes)
    _until(traffic, lambda: traffic.outcomes[first:].count(outcome) >= _ENOUGH_ANSWERS)


def _until(traffic: Traffic, reached: Callable[[], bool]) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not reached():
        assert time.monotonic() < deadline, f"the trial is stuck, after {Counter(traffic.outcomes)}"
        time.sleep(0.005)


def _fill(disk: Path) -> Path:
    assert disk.is_mount(), "only the rig's own small disk is ever filled"
    filler = disk / "filler"
    try:
        with filler.open("wb", buffering=0) as file:
            while True:
                file.write(bytes(1 << 20))
    except OSError as error:
        if error.errno != errno.ENOSPC:
            raise
    return filler


def _report(traffic: Traffic, expected: tuple[str, ...], figures: dict[str, float], problems: list[str]) -> Report:
    answers = Counter(traffic.outcomes)
    problems += (
        f"{count} answered {outcome}" for outcome, count in answers.items() if outcome not in (SAVED, *expected)
    )
    problems += (
        f"{write.path}: still {write.outcome}" for write in traffic.writes if write.outcome not in (SAVED, "409 locked")
    )
    accepted = sum(write.path.endswith("accept") and write.outcome == SAVED for write in traffic.writes)
    figures = {"writes": len(traffic.writes), "acceptances": accepted, **figures}
    return Report(answers, figures, [*problems, *traffic.mismatches(), *traffic.broken_chains()])
