"""A treasurer's next questions, each answered by evaluating the rules again on a changed case."""

from notchwork.planning.room import Headroom, headroom
from notchwork.planning.scenario import WhatIf, whatif
from notchwork.planning.schedule import Runoff, runoff
from notchwork.planning.terms import Levers, levers

__all__ = ["Headroom", "Levers", "Runoff", "WhatIf", "headroom", "levers", "runoff", "whatif"]
