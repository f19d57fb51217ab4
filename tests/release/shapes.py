"""The shape of JSON: the types at each path. `[]` is any item of a list, and `*` any name."""

_TYPES = {dict: "object", list: "list", str: "text", bool: "boolean", type(None): "null"}


def _types(values):
    return {_TYPES.get(type(it), "number") for it in values}


def shape_of(values, names, path=""):
    """A key ends in `?` if some objects lack it. What is under `display` was never promised."""
    shape = {path: " ".join(sorted(_types(values)))}
    if items := _step(values, "[]"):
        shape |= shape_of(items, names, f"{path}/[]")
    objects = [it for it in values if isinstance(it, dict)]
    keys = dict.fromkeys(key for it in objects for key in it if key != "display")
    if keys and all(key in names or "." in key for key in keys):
        return shape | shape_of(_step(objects, "*"), names, f"{path}/*")
    for key in keys:
        found = _step(objects, key)
        shape |= shape_of(found, names, f"{path}/{key}{'?' * (len(found) < len(objects))}")
    return shape


def _step(values, step):
    if step == "[]":
        return [item for it in values if isinstance(it, list) for item in it]
    objects = [it for it in values if isinstance(it, dict)]
    if step == "*":
        return [item for it in objects for item in it.values()]
    return [it[step] for it in objects if step in it]


def breaks(shape, data):
    """What a program that knows the shape would trip over. More keys are no break."""
    at = {"": [data]}
    for path, types in shape.items():
        above, _, step = path.rpartition("/")
        if path:
            at[path] = _step(at[above], step.rstrip("?"))
        if not at[above]:
            continue  # already reported
        was, now = set(types.split()) - {"null"}, _types(at[path]) - {"null"}
        is_sure = path and step not in ("[]", "*") and not step.endswith("?")
        if not at[path] or (is_sure and len(at[path]) < sum(type(it) is dict for it in at[above])):
            yield f"{path} is missing"
        elif was and not (now and now <= was):
            yield f"{path} was {types}, and is {' '.join(sorted(_types(at[path])))}"
