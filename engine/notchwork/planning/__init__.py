"""A treasurer's next questions, each answered by evaluating the rules again on a changed case."""

from notchwork.planning.headroom import Headroom, headroom
from notchwork.planning.levers import Levers, levers
from notchwork.planning.runoff import Runoff, runoff
from notchwork.planning.whatif import WhatIf, whatif

__all__ = ["Headroom", "Levers", "Runoff", "WhatIf", "headroom", "levers", "runoff", "whatif"]
