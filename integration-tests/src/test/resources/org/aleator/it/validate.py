"""Prints each YAML file that the JSON Schema does not accept."""
import json
import pathlib
import sys

import jsonschema
import yaml

path = pathlib.Path(sys.argv[1])
schema = json.loads(path.read_text(encoding="utf-8"))
jsonschema.Draft7Validator.check_schema(schema)
validator = jsonschema.Draft7Validator(
    schema, resolver=jsonschema.RefResolver(path.as_uri(), schema))
for name in sys.argv[2:]:
    study = yaml.safe_load(pathlib.Path(name).read_text(encoding="utf-8"))
    # JSON has only text as keys.
    error = jsonschema.exceptions.best_match(
        validator.iter_errors(json.loads(json.dumps(study))))
    if error:
        print(name, list(error.absolute_path), error.message[:200])
