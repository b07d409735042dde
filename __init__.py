"""PlumeFlux: methane emission rates from remote-sensing products.

Nothing is imported here, so that ``plumeflux.algorithms`` works without QGIS.
"""


def classFactory(iface: object) -> object:
    """Entry point that QGIS calls."""
    from .plugin.main import PlumeFluxPlugin

    return PlumeFluxPlugin(iface)
