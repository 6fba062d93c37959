"""The order of the groups of keys, in the form and on the sheet."""

METHOD, STIFFENERS = "Method", "Further stiffeners"
# Other groups keep the order of their keys.
ORDER = {
    "Section": -4,
    STIFFENERS: -3,
    "Perforation": -2.5,
    "Plies": -2.2,
    "Specimens": -2.2,
    "Material": -2,
    "Fixings": 0.7,
    "Layout": -1.5,
    "Joints": -1,
    "Supports": 0.2,
    "Fire": 0.8,
    "Durability": 0.9,
    "Restraint by the sheeting": 0.5,
    METHOD: 1,
}
