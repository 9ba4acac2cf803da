<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://slowloaf.example/tag/starter/</loc></url>
  <url><loc>https://slowloaf.example/tag/hydration/</loc></url>
  <url><loc>https://slowloaf.example/tag/fermentation/</loc></url>
</urlset>
