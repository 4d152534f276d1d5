using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace MocapWeb.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Figures : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "FigureKey",
                table: "Takes",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "FigureTries",
                table: "Takes",
                type: "integer",
                nullable: false,
                defaultValue: 0);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "FigureKey",
                table: "Takes");

            migrationBuilder.DropColumn(
                name: "FigureTries",
                table: "Takes");
        }
    }
}
