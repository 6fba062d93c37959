"""Works each case that it is given, with whichever cfs-nb is on the path."""

import json
import sys

import cfs_nb as cfs


def numbers_of(model, keys):
    """Gives every number and verdict of a result, by name."""
    try:
        result = getattr(cfs, model)(**keys).calculate().to_dict()
    except cfs.InputError:
        return {"status": "refused"}
    except Exception as error:
        return {"status": type(error).__name__}
    return (
        {"status": result["status"], "utilisation": result["utilisation"]}
        | {f"value {name}": each["value"] for name, each in result["values"].items()}
        | {f"check {each['id']}": each["utilisation"] for each in result["checks"]}
        | {f"limit {each['id']}": each["met"] for each in result["limits"]}
    )


if __name__ == "__main__":
    json.dump([numbers_of(*case) for case in json.load(sys.stdin)], sys.stdout)
