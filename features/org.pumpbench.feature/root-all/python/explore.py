"""Sizes a pump, tries other outlet widths and angles, and saves the most efficient one that meets the duty.

    python explore.py [FOLDER]

The models go into FOLDER, or else into the present folder.
"""

import sys

from pumpbench import PumpBench, PumpBenchError

FLOW, HEAD, SPEED = 100, 32, 2900  # m3/h, m, rpm

with PumpBench(folder=sys.argv[1] if len(sys.argv) > 1 else None, warn=False) as bench:
    start = bench.size(flow=FLOW, head=HEAD, speed=SPEED, blades=6, output="explore-start.pump", force=True)
    found = []
    print("b2 mm  beta2  head m  efficiency %")
    for width in (start["b2_mm"] + step for step in (-2, 0, 2)):
        for angle in (start["beta2_deg"] + step for step in (-3, 0, 3)):
            changes = {"impeller.meridian.outletWidth": width, "impeller.blades.outletAngle": angle}
            try:
                bench.set("explore-start.pump", changes, output="explore-trial.pump", force=True)
                point = bench.state("explore-trial.pump", flow=FLOW)
            except PumpBenchError as refusal:
                print(f"{width:5.1f}  {angle:5.1f}  {refusal}")
                continue
            print(f"{width:5.1f}  {angle:5.1f}  {point['head_m']:6.1f}  {point['efficiency_pct']:12.1f}")
            if point["head_m"] >= HEAD:
                found.append((point["efficiency_pct"], changes))

    if not found:
        sys.exit("None of them meets the duty.")
    efficiency, changes = max(found, key=lambda each: each[0])
    bench.set("explore-start.pump", changes, output="explore-best.pump", force=True)
    print(f"Saved explore-best.pump, with a predicted efficiency of {efficiency:.1f} %.")
    for finding in bench.check("explore-best.pump")["findings"]:
        print(f"{finding['severity']}: {finding['message']}")
