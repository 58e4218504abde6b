"""A stern bearing under 215 kN at 30 rpm, by Shaftwise and by ROSS 2.3, and the bulk carrier on two films.

The bearing has no grooves, since ROSS's `FluidFlow` has none. The two do not solve the same model: ROSS cuts
off negative pressures, which loses load. So Shaftwise is held to its own fine grid, and ROSS only roughly.
"""

import math

import numpy as np
import yaml

from shaftwise.engine import assess, load_project
from shaftwise.plugins.film.solvers.grid import WORKING, Cells
from tests.plugins.film.bearings import CLEARANCE, RADIUS, VISCOSITY, stern_bore, under_load
from tests.plugins.film.ships import bulk_carrier

SPEED, LOAD = math.pi, 215e3


def least_film(cells=WORKING):
    return under_load(stern_bore(groove=0, cells=cells), SPEED, LOAD).thickness.min()


def peer_least_film():
    from ross.bearings.fluid_flow import FluidFlow

    bearing = FluidFlow(
        nz=8,
        ntheta=32,
        length=1.0,
        omega=SPEED,
        p_in=0.0,
        p_out=0.0,
        radius_rotor=RADIUS,
        radius_stator=RADIUS + CLEARANCE,
        viscosity=VISCOSITY,
        density=880.0,
        load=LOAD,
        immediately_calculate_pressure_matrix_numerically=False,
    )
    return CLEARANCE - bearing.eccentricity


def check_agreement():
    found = least_film()
    np.testing.assert_allclose(found, least_film(Cells(120, 60, 40)), rtol=0.01)
    np.testing.assert_allclose(CLEARANCE - found, CLEARANCE - peer_least_film(), rtol=0.1)


def whole_line(folder):
    """The alignment and both films, each time from the project as it was read."""
    path = folder / "ship.yaml"
    path.write_text(yaml.safe_dump(bulk_carrier(30)), "utf-8")
    project = load_project(path)
    results = assess(project, []).results
    return lambda: results.varied(project).output("film", "bearings")
