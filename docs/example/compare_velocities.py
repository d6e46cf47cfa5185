"""Draws a known velocity beside the one that a job found. Usage: python3 compare_velocities.py PROJECT TRUTH PICTURE"""
import sys

import matplotlib.pyplot as plt

import nipwave

project = nipwave.open_project(sys.argv[1])
found = project.velocity()
project.load_model(sys.argv[2])
true = project.velocity()

figure, panels = plt.subplots(1, 2, figsize=(13, 4.2), sharey=True, layout='constrained')
for axes, title, velocity in zip(panels, ('True', 'Found from the shots'), (true, found), strict=True):
    colours = axes.imshow(velocity.values.T, extent=velocity.extent, aspect='auto', cmap='viridis',
                          vmin=true.values.min(), vmax=true.values.max())
    axes.set(title=title, xlabel=f'x ({true.unit})', xlim=found.extent[:2])
panels[0].set(ylabel=f'Depth ({true.unit})', ylim=(min(true.extent[2], found.extent[2]), 0))
figure.colorbar(colours, ax=panels, label=f'Velocity ({true.unit}/s)')
figure.savefig(sys.argv[3])
