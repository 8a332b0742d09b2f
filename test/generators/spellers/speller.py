"""Asks openapi-python-client how it spells the names on standard input."""

import json
import keyword
import sys

from openapi_python_client.parser.properties import EnumProperty
from openapi_python_client.strings import RESERVED_WORDS, ClassName, PythonIdentifier, snake_case


def spell(name):
    identifier = PythonIdentifier(name, "field_")
    [member] = EnumProperty.values_from_list([name], None, [])
    return {
        "type": ClassName(name, "field_"),
        "file": snake_case(name),
        "property": identifier,
        "parameter": identifier,
        "pathParameter": identifier,
        "operation": identifier,
        "tag": PythonIdentifier(name, "tag"),
        # A value that is named by its place has no spelling of its own.
        "enumValue": member if name[:1].isalpha() else "",
    }


spellings = [spell(name) for name in json.load(sys.stdin)]
json.dump({"spellings": spellings, "keywords": {"words": [*RESERVED_WORDS, *keyword.kwlist]}}, sys.stdout)
