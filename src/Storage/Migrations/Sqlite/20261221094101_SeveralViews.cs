using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace MocapWeb.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class SeveralViews : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "Height",
                table: "Takes");

            migrationBuilder.DropColumn(
                name: "Width",
                table: "Takes");

            migrationBuilder.AddColumn<string>(
                name: "Views",
                table: "Takes",
                type: "TEXT",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "Views",
                table: "Takes");

            migrationBuilder.AddColumn<int>(
                name: "Height",
                table: "Takes",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Width",
                table: "Takes",
                type: "INTEGER",
                nullable: true);
        }
    }
}
