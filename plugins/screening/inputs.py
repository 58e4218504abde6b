"""The project keys that only screening reads."""

from shaftwise.engine.schema import limit, quantity

INPUTS = {
    "bearings.min_load": limit(quantity("weight", "The maker's least load.", "non_negative"))
    | {
        "x-assumed": "a share of the weight of its spans is asked",
        "x-columns": ["minimum load", "least load"],
    }
}
