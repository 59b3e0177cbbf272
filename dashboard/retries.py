"""A double tap stores once.

A form takes its key from `form_key` and writes as `visit.caller.once(key)`. `renew` then gives the next entry a new
key, and with it new, empty widgets: a second tap on the old ones reaches nothing.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from uuid import uuid4

import streamlit as st

from qa.dashboard.guard import confirm, explained
from qa.dashboard.visit import Visit
from qa.rules.text import Text
from qa.services.site import Caller


def form_key(name: str) -> str:
    return f"{name}-{st.session_state.setdefault(f'retry-{name}', uuid4().hex)}"


def renew(name: str) -> None:
    st.session_state.pop(f"retry-{name}", None)


@contextmanager
def saving(visit: Visit, name: str, done: Text) -> Iterator[Caller]:
    """Around the write of the form `name`. Once it is stored the page is drawn again; if not, the form stays filled."""
    with explained():
        yield visit.caller.once(form_key(name))
        renew(name)
        confirm(visit.say(done))
        st.rerun()
