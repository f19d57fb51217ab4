"""A treasurer's next questions, each answered by evaluating the rules again on a changed case."""

from notchwork.planning.drivers import Driver
from notchwork.planning.headroom import Headroom, headroom
from notchwork.planning.levers import Levers, levers
from notchwork.planning.runoff import Runoff, runoff
from notchwork.planning.sensitivity import FigureRange, Sensitivity, sensitivity
from notchwork.planning.whatif import WhatIf, whatif

__all__ = [
    "Driver",
    "FigureRange",
    "Headroom",
    "Levers",
    "Runoff",
    "Sensitivity",
    "WhatIf",
    "headroom",
    "levers",
    "runoff",
    "sensitivity",
    "whatif",
]
