<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://slowloaf.example/category/basics/</loc></url>
  <url><loc>https://slowloaf.example/category/technique/</loc></url>
  <url><loc>https://slowloaf.example/category/recipes/</loc></url>
</urlset>
