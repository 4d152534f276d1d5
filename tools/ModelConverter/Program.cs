using Google.Protobuf;
using MocapWeb.ModelConverter;

if (args is not [var source, var target, _, ..])
{
    Console.Error.WriteLine("Usage: ModelConverter MODEL.tflite MODEL.onnx OUTPUT [OUTPUT ...]");
    return 2;
}

var model = GraphConverter.Convert(TfliteGraph.Read(File.ReadAllBytes(source)), outputNames: args[2..]);

// Moved into place, so that an interrupted build leaves nothing that looks up to date.
Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
File.WriteAllBytes(target + ".partial", model.ToByteArray());
File.Move(target + ".partial", target, overwrite: true);
return 0;
