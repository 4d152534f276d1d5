namespace MocapWeb.Api.Schemas;

/// <summary>Tells the OpenAPI document that the property's innermost arrays, such as points or frame ranges, have a fixed length.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TupleAttribute(int length) : Attribute
{
    public int Length => length;
}
