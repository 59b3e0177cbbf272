"""The routes under /api/v1. Each calls one service, and its function's name is its operation id, for good."""

from qa.api.v1 import (
    evidence,
    exports,
    login,
    lots,
    outlook,
    overview,
    people,
    projects,
    recording,
    rules,
    signoff,
    verdicts,
)

PREFIX = "/api/v1"
ROUTERS = (
    login.open_routes,
    login.router,
    people.router,
    projects.router,
    rules.router,
    lots.router,
    recording.router,
    verdicts.router,
    evidence.router,
    signoff.router,
    exports.router,
    outlook.router,
    outlook.feeds,
    overview.router,
)
