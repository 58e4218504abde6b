"""What rules can read of the alignment calculation."""

from shaftwise.engine.schema import flag, number, quantity, rows

OUTPUTS = {
    "bearings": rows(
        ("bearing", "condition"),
        {
            "reaction": quantity("force", "Vertical, positive upward on the shaft.", "any"),
            "horizontal_reaction": quantity("force", "Positive to starboard.", "any"),
            "load": quantity("force", "The resultant of both planes; `review` if it pulls.", "any"),
            "pressure": quantity(
                "stress", "Load ÷ (length × journal diameter); `review` if it pulls.", "any"
            ),
            "moment": quantity("moment", "In the shaft; sagging is positive.", "any"),
            "slope": quantity("angle", "Of the shaft, positive rising forward.", "any"),
            "relative_slope": quantity("angle", "Shaft slope less bore slope.", "any"),
            "resultant_slope": quantity("angle", "Between shaft and bore, in both planes.", "non_negative"),
            "span_weight": quantity("force", "Of the shaft in a span beside it; the mean of two.", "any"),
            "support_point": quantity("length", "`at` or, in a long bearing, the centre of pressure.", "any"),
        },
        "Bearings.",
    ),
    "conditions": rows(
        ("condition",),
        {
            "total_reaction": quantity("force", "The sum of the vertical reactions.", "any"),
            "buoyancy": quantity("force", "Of shafts and propeller together.", "any"),
            "total_load": quantity("force", "The sum of the sizes of all weights and loads.", "any"),
            "axial_weight": quantity("force", "The weight that pulls aft along a raked shaft.", "any"),
            "rake_relief": quantity("force", "By how much the rake lessens `total_reaction`.", "any"),
            "has_hull_deflection": flag("The condition includes the hull's deflection."),
        },
        "Conditions.",
    ),
    "moments": rows(
        ("bearing", "condition"),
        {
            "at_aft_edge": quantity("moment", "At the bearing's aft edge.", "non_negative"),
            "within": quantity("moment", "The greatest along the bearing.", "non_negative"),
            "beyond": quantity("moment", "The greatest in the rest of its shaft.", "non_negative"),
        },
        "Sizes of the vertical bending moment round each bearing.",
    ),
    "envelope_sides": rows(
        ("coupling", "condition"),
        {
            "moment": quantity("moment", "At the joint face; sagging is positive.", "any"),
            "shear": quantity("force", "Positive when the aft flange pushes the forward one up.", "any"),
            "use": number("0 at the middle of the envelope, 1 on this side of it."),
        },
        "Each side of each coupling's `envelope`.",
    ),
    "openings": rows(
        ("coupling",),
        {
            "gap": quantity("length", "Positive when open at the top.", "any"),
            "sag": quantity("length", "Height of the aft flange less that of the forward one.", "any"),
        },
        "Each of `installation.open_couplings`.",
    ),
    "open_supports": rows(
        (),
        {
            "reaction": quantity("force", "Vertical, positive upward on the shaft.", "any"),
            "is_temporary": flag("It is no bearing."),
        },
        "Each bearing and temporary support, while the couplings are open.",
    ),
    "jacks": rows(
        ("bearing",),
        {"correction_factor": number("Bearing load ÷ jack load.")},
        "Each of `installation.jacks`.",
    ),
    "gauges": rows(
        (),
        {
            "measured": quantity("stress", "The bending stress that the reading means.", "any"),
            "calculated": quantity("stress", "That at the design offsets.", "any"),
        },
        "Each reading in `measurements.gauges`.",
    ),
    "as_built": rows(
        ("bearing", "condition"),
        {
            "reaction": quantity("force", "Vertical, positive upward on the shaft.", "any"),
            "load": quantity("force", "The resultant of both planes.", "any"),
        },
        "The bearings at the offsets that the readings imply, as far as they settle them.",
    ),
    "misfit": quantity("force", "The root mean square of what no offsets explain of the readings.", "any"),
    "weighed": rows(
        ("bearing", "condition"),
        {
            "jack_load": quantity("force", "As read; of a pair, the sum.", "any"),
            "correction_factor": number("Bearing load ÷ jack load."),
            "measured": quantity("force", "The bearing load that the reading means.", "any"),
            "calculated": quantity("force", "The reaction at the design offsets.", "any"),
        },
        "Each reading in `measurements.jacks`.",
    ),
}
