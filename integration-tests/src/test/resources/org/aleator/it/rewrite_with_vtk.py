"""Saves a VTU file in each of VTK's encodings, and prints its volume.

Usage: rewrite_with_vtk.py FILE FOLDER
"""

import itertools
import sys

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import (
    vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter)

reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
for k, (mode, base64, zlib, header, order) in enumerate(
        itertools.product(range(3), (0, 1), (0, 1), (32, 64), (0, 1))):
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputConnection(reader.GetOutputPort())
    writer.SetFileName(f"{sys.argv[2]}/{k}.vtu")
    writer.SetDataMode(mode)
    writer.SetEncodeAppendedData(base64)
    writer.SetCompressorType(zlib)
    writer.SetHeaderType(header)
    writer.SetByteOrder(order)
    writer.SetBlockSize(512)
    writer.Write()
sizes = vtkCellSizeFilter()
sizes.SetInputConnection(reader.GetOutputPort())
sizes.ComputeSumOn()
sizes.Update()
print(sizes.GetOutput().GetFieldData().GetArray("Volume").GetValue(0))
