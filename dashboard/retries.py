"""A double tap stores once.

A form takes its key from `form_key` and writes as `visit.caller.once(key)`. `renew` then gives the next entry a new
key, and with it new, empty widgets: a second tap on the old ones reaches nothing.
"""

from uuid import uuid4

import streamlit as st


def form_key(name: str) -> str:
    return f"{name}-{st.session_state.setdefault(f'retry-{name}', uuid4().hex)}"


def renew(name: str) -> None:
    st.session_state.pop(f"retry-{name}", None)
