<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://slowloaf.example/</loc></url>
  <url><loc>https://slowloaf.example/about/</loc></url>
  <url><loc>https://slowloaf.example/contact/</loc></url>
</urlset>
