"""The frozen project model. Every number is SI, and a key that the file leaves out is None."""

from shaftwise.engine.model.bearings import Bearing
from shaftwise.engine.model.couplings import Bolts, Coupling, Flange, FlangeHalf
from shaftwise.engine.model.loading import Condition, Load, Mass
from shaftwise.engine.model.materials import LaminaStrengths, Material
from shaftwise.engine.model.particulars import Analysis, Confirmation, Deviation, Document, Vessel
from shaftwise.engine.model.project import Project, Source
from shaftwise.engine.model.propulsion import Arrangement, Drive, Propeller, PropellerKey, Taper
from shaftwise.engine.model.record import Needs, Record, record_type
from shaftwise.engine.model.shafts import Feature, Key, Layup, Liner, Segment, Shaft

__all__ = [
    "Analysis", "Arrangement", "Bearing", "Bolts", "Condition", "Confirmation", "Coupling", "Deviation",
    "Document", "Drive", "Feature", "Flange", "FlangeHalf", "Key", "LaminaStrengths", "Layup", "Liner",
    "Load", "Mass", "Material", "Needs", "Project", "Propeller", "PropellerKey", "Record", "Segment", "Shaft",
    "Source", "Taper", "Vessel", "record_type",
]  # fmt: skip
