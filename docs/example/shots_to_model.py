"""From shots to a picture of the model. Usage: python3 shots_to_model.py SHOTS PICTURE"""
import sys

import matplotlib.pyplot as plt
import numpy as np

import nipwave

project = nipwave.open_line(sys.argv[1])
print(project.process())

velocity, image = project.velocity(), project.section('depth')
clip = np.percentile(np.abs(image.values), 99)
figure, axes = plt.subplots(figsize=(9, 4), layout='constrained')
axes.imshow(image.values.T, extent=image.extent, aspect='auto', cmap='gray', vmin=-clip, vmax=clip)
colours = axes.imshow(velocity.values.T, extent=velocity.extent, aspect='auto', cmap='viridis', alpha=0.5)
axes.set(xlabel=f'x ({image.unit})', ylabel=f'Depth ({image.unit})')
figure.colorbar(colours, label=f'Velocity ({image.unit}/s)')
figure.savefig(sys.argv[2])
