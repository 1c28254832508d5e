"""Runs a comparison, loads it into a table and plots it. Needs pandas, Matplotlib, and polarweave on the PATH."""
import shutil
import subprocess

import matplotlib.pyplot as plt
import pandas as pd

command = [shutil.which("polarweave") or "polarweave", "compare"]
for iterations in (5, 50):
    command += ["--code", f"tanner:iterations={iterations}", "--label", f"{iterations} iterations"]
# With --out, a second run of this script takes the stored counts and simulates nothing.
command += ["--ebn0", "1:0.5:3", "--out", "results.json", "--csv", "results.csv"]
subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

table = pd.read_csv("results.csv")
print(table[["label", "ebn0", "frames", "ber", "meanIterations"]].to_string(index=False))

for label, curve in table[table.bitErrors > 0].groupby("label", sort=False):
    bars = [curve.ber - curve.berLow, curve.berHigh - curve.ber]
    plt.errorbar(curve.ebn0, curve.ber, bars, marker="o", label=label)
plt.yscale("log")
plt.xlabel("Eb/N0 (dB)")
plt.ylabel("Bit error rate")
plt.legend()
plt.savefig("ber.png")
