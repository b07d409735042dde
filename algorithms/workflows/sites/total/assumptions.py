"""What a site's total takes for granted, in words."""

from __future__ import annotations

from ....core.text import tr
from .totals import Totals


def assumptions(totals: Totals) -> list[str]:
    settings = totals.settings
    shared = tr(
        "Errors of the method and of shear are common to all overpasses, and do not average out. "
        "So is half of the wind's error, or half of an error that is not split into terms."
    )
    if settings.shared_error is not None:
        text = tr("An error of {percent:g} % is common to all overpasses, as was given.")
        shared = text.format(percent=100 * settings.shared_error)
    always = [
        tr(
            "Rows without a site's name are one site if steps of {metres:g} m join them. Plumes "
            "that are placed only to kilometres are grouped among themselves.",
            metres=settings.distance_m,
        ),
        tr(
            "Rows within a minute are one overpass. Its plumes are added, and of two versions the "
            "newer counts. The overpasses of one day share that day's weight, and days are taken "
            "as independent."
        ),
        tr(
            "Cloudy and failed overpasses count for nothing, and so do doubtful plumes. A plume "
            "without a rate above zero counts as a detection, of the same size as the others."
        ),
        tr(
            "While a site emits, its rate is log-normal. Until the overpasses show otherwise, it "
            "varies by a factor of about 1.8. Rare events far larger than any that was seen are "
            "not allowed for."
        ),
        f"{shared} {tr('A rate that states no error is given 30 %.')}",
    ]
    yearly = [
        tr(
            "A non-detection is no zero. It counts with the rate that is to be expected, given "
            "the site's plumes and its own limit, at which nine plumes in ten are found, and "
            "half at two thirds of it. The interval also allows for a steady emission "
            "below every limit."
        ),
        tr(
            "Persistence is the share of days with a plume, so it depends on the sensor's limit. "
            "A clean overpass is a non-detection whose limit is not above the later plume's rate."
        ),
        tr(
            "A year is 8760 hours at the mean rate. So the overpasses, mostly clear middays, must "
            "stand for nights and all seasons, and must not have been chosen for their plumes."
        ),
    ]
    unseen = tr(
        "The upper limit of a site that was never seen holds unless it has rare plumes of over "
        "ten times its detection limit."
    )
    return [
        *always,
        *yearly * any(site.complete for site in totals.sites),
        *[unseen] * any(site.mean is not None and site.mean.rate is None for site in totals.sites),
        tr("This report claims conformity with no regulation or reporting standard."),
    ]
